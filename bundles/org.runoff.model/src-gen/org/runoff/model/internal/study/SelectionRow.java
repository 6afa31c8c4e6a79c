/**
 */
package org.runoff.model.internal.study;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Selection Row</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.SelectionRow#getBooking <em>Booking</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.SelectionRow#getReason <em>Reason</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.SelectionRow#getRmsepLow <em>Rmsep Low</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.SelectionRow#getRmsepHigh <em>Rmsep High</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getSelectionRow()
 * @generated
 */
public class SelectionRow extends PredictiveRow
{
	/**
	 * The default value of the '{@link #getBooking() <em>Booking</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBooking()
	 * @generated
	 * @ordered
	 */
	protected static final String BOOKING_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBooking() <em>Booking</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBooking()
	 * @generated
	 * @ordered
	 */
	protected String booking = BOOKING_EDEFAULT;

	/**
	 * The default value of the '{@link #getReason() <em>Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReason()
	 * @generated
	 * @ordered
	 */
	protected static final String REASON_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReason() <em>Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReason()
	 * @generated
	 * @ordered
	 */
	protected String reason = REASON_EDEFAULT;

	/**
	 * The default value of the '{@link #getRmsepLow() <em>Rmsep Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsepLow()
	 * @generated
	 * @ordered
	 */
	protected static final Double RMSEP_LOW_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRmsepLow() <em>Rmsep Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsepLow()
	 * @generated
	 * @ordered
	 */
	protected Double rmsepLow = RMSEP_LOW_EDEFAULT;

	/**
	 * The default value of the '{@link #getRmsepHigh() <em>Rmsep High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsepHigh()
	 * @generated
	 * @ordered
	 */
	protected static final Double RMSEP_HIGH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRmsepHigh() <em>Rmsep High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRmsepHigh()
	 * @generated
	 * @ordered
	 */
	protected Double rmsepHigh = RMSEP_HIGH_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SelectionRow()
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
		return StudyPackage.Literals.SELECTION_ROW;
	}

	/**
	 * Returns the value of the '<em><b>Booking</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The method, blend or typed figure, in words.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Booking</em>' attribute.
	 * @see #setBooking(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getSelectionRow_Booking()
	 * @generated
	 */
	public String getBooking()
	{
		return booking;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.SelectionRow#getBooking <em>Booking</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBooking the new value of the '<em>Booking</em>' attribute.
	 * @see #getBooking()
	 * @generated
	 */
	public void setBooking(String newBooking)
	{
		String oldBooking = booking;
		booking = newBooking;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SELECTION_ROW__BOOKING, oldBooking, booking));
	}

	/**
	 * Returns the value of the '<em><b>Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reason</em>' attribute.
	 * @see #setReason(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getSelectionRow_Reason()
	 * @generated
	 */
	public String getReason()
	{
		return reason;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.SelectionRow#getReason <em>Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newReason the new value of the '<em>Reason</em>' attribute.
	 * @see #getReason()
	 * @generated
	 */
	public void setReason(String newReason)
	{
		String oldReason = reason;
		reason = newReason;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SELECTION_ROW__REASON, oldReason, reason));
	}

	/**
	 * Returns the value of the '<em><b>Rmsep Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rmsep Low</em>' attribute.
	 * @see #setRmsepLow(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getSelectionRow_RmsepLow()
	 * @generated
	 */
	public Double getRmsepLow()
	{
		return rmsepLow;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.SelectionRow#getRmsepLow <em>Rmsep Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRmsepLow the new value of the '<em>Rmsep Low</em>' attribute.
	 * @see #getRmsepLow()
	 * @generated
	 */
	public void setRmsepLow(Double newRmsepLow)
	{
		Double oldRmsepLow = rmsepLow;
		rmsepLow = newRmsepLow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SELECTION_ROW__RMSEP_LOW, oldRmsepLow, rmsepLow));
	}

	/**
	 * Returns the value of the '<em><b>Rmsep High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rmsep High</em>' attribute.
	 * @see #setRmsepHigh(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getSelectionRow_RmsepHigh()
	 * @generated
	 */
	public Double getRmsepHigh()
	{
		return rmsepHigh;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.SelectionRow#getRmsepHigh <em>Rmsep High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRmsepHigh the new value of the '<em>Rmsep High</em>' attribute.
	 * @see #getRmsepHigh()
	 * @generated
	 */
	public void setRmsepHigh(Double newRmsepHigh)
	{
		Double oldRmsepHigh = rmsepHigh;
		rmsepHigh = newRmsepHigh;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SELECTION_ROW__RMSEP_HIGH, oldRmsepHigh, rmsepHigh));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.SELECTION_ROW__BOOKING:
				return getBooking();
			case StudyPackage.SELECTION_ROW__REASON:
				return getReason();
			case StudyPackage.SELECTION_ROW__RMSEP_LOW:
				return getRmsepLow();
			case StudyPackage.SELECTION_ROW__RMSEP_HIGH:
				return getRmsepHigh();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.SELECTION_ROW__BOOKING:
				setBooking((String)newValue);
				return;
			case StudyPackage.SELECTION_ROW__REASON:
				setReason((String)newValue);
				return;
			case StudyPackage.SELECTION_ROW__RMSEP_LOW:
				setRmsepLow((Double)newValue);
				return;
			case StudyPackage.SELECTION_ROW__RMSEP_HIGH:
				setRmsepHigh((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.SELECTION_ROW__BOOKING:
				setBooking(BOOKING_EDEFAULT);
				return;
			case StudyPackage.SELECTION_ROW__REASON:
				setReason(REASON_EDEFAULT);
				return;
			case StudyPackage.SELECTION_ROW__RMSEP_LOW:
				setRmsepLow(RMSEP_LOW_EDEFAULT);
				return;
			case StudyPackage.SELECTION_ROW__RMSEP_HIGH:
				setRmsepHigh(RMSEP_HIGH_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.SELECTION_ROW__BOOKING:
				return BOOKING_EDEFAULT == null ? booking != null : !BOOKING_EDEFAULT.equals(booking);
			case StudyPackage.SELECTION_ROW__REASON:
				return REASON_EDEFAULT == null ? reason != null : !REASON_EDEFAULT.equals(reason);
			case StudyPackage.SELECTION_ROW__RMSEP_LOW:
				return RMSEP_LOW_EDEFAULT == null ? rmsepLow != null : !RMSEP_LOW_EDEFAULT.equals(rmsepLow);
			case StudyPackage.SELECTION_ROW__RMSEP_HIGH:
				return RMSEP_HIGH_EDEFAULT == null ? rmsepHigh != null : !RMSEP_HIGH_EDEFAULT.equals(rmsepHigh);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (booking: ");
		result.append(booking);
		result.append(", reason: ");
		result.append(reason);
		result.append(", rmsepLow: ");
		result.append(rmsepLow);
		result.append(", rmsepHigh: ");
		result.append(rmsepHigh);
		result.append(')');
		return result.toString();
	}

} // SelectionRow
