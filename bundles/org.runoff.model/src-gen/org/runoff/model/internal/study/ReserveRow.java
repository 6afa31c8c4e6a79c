/**
 */
package org.runoff.model.internal.study;

import org.eclipse.emf.ecore.EClass;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Reserve Row</b></em>'.
 * <!-- end-user-doc -->
 *
 *
 * @see org.runoff.model.internal.study.StudyPackage#getReserveRow()
 * @generated
 */
public class ReserveRow extends EstimateRow
{
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ReserveRow()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.RESERVE_ROW;
	}

} // ReserveRow
